/**
 */
package org.pulsearray.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.pulsearray.model.ModelFactory;
import org.pulsearray.model.ModelPackage;
import org.pulsearray.model.TaylorTaper;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Taylor Taper</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.pulsearray.model.impl.TaylorTaperImpl#getAttenuation <em>Attenuation</em>}</li>
 *   <li>{@link org.pulsearray.model.impl.TaylorTaperImpl#getNbar <em>Nbar</em>}</li>
 * </ul>
 *
 * @generated
 */
public class TaylorTaperImpl extends TaperImpl implements TaylorTaper {
	/**
	 * The default value of the '{@link #getAttenuation() <em>Attenuation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAttenuation()
	 * @generated
	 * @ordered
	 */
	protected static final double ATTENUATION_EDEFAULT = ((Double)ModelFactory.eINSTANCE.createFromString(ModelPackage.eINSTANCE.getLevel(), "30 dB")).doubleValue();

	/**
	 * The cached value of the '{@link #getAttenuation() <em>Attenuation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAttenuation()
	 * @generated
	 * @ordered
	 */
	protected double attenuation = ATTENUATION_EDEFAULT;

	/**
	 * The default value of the '{@link #getNbar() <em>Nbar</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNbar()
	 * @generated
	 * @ordered
	 */
	protected static final int NBAR_EDEFAULT = 4;

	/**
	 * The cached value of the '{@link #getNbar() <em>Nbar</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNbar()
	 * @generated
	 * @ordered
	 */
	protected int nbar = NBAR_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected TaylorTaperImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.TAYLOR_TAPER;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getAttenuation() {
		return attenuation;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAttenuation(double newAttenuation) {
		double oldAttenuation = attenuation;
		attenuation = newAttenuation;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.TAYLOR_TAPER__ATTENUATION, oldAttenuation, attenuation));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getNbar() {
		return nbar;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setNbar(int newNbar) {
		int oldNbar = nbar;
		nbar = newNbar;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.TAYLOR_TAPER__NBAR, oldNbar, nbar));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ModelPackage.TAYLOR_TAPER__ATTENUATION:
				return getAttenuation();
			case ModelPackage.TAYLOR_TAPER__NBAR:
				return getNbar();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case ModelPackage.TAYLOR_TAPER__ATTENUATION:
				setAttenuation((Double)newValue);
				return;
			case ModelPackage.TAYLOR_TAPER__NBAR:
				setNbar((Integer)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case ModelPackage.TAYLOR_TAPER__ATTENUATION:
				setAttenuation(ATTENUATION_EDEFAULT);
				return;
			case ModelPackage.TAYLOR_TAPER__NBAR:
				setNbar(NBAR_EDEFAULT);
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case ModelPackage.TAYLOR_TAPER__ATTENUATION:
				return attenuation != ATTENUATION_EDEFAULT;
			case ModelPackage.TAYLOR_TAPER__NBAR:
				return nbar != NBAR_EDEFAULT;
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (attenuation: ");
		result.append(attenuation);
		result.append(", nbar: ");
		result.append(nbar);
		result.append(')');
		return result.toString();
	}

} //TaylorTaperImpl
