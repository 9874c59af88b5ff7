/**
 */
package org.pulsearray.model.impl;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.pulsearray.model.EmbeddedElement;
import org.pulsearray.model.ModelPackage;
import org.pulsearray.model.PhaseReference;
import org.pulsearray.model.Port;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Embedded Element</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.pulsearray.model.impl.EmbeddedElementImpl#getPhaseReference <em>Phase Reference</em>}</li>
 *   <li>{@link org.pulsearray.model.impl.EmbeddedElementImpl#getPorts <em>Ports</em>}</li>
 * </ul>
 *
 * @generated
 */
public class EmbeddedElementImpl extends ElementImpl implements EmbeddedElement {
	/**
	 * The default value of the '{@link #getPhaseReference() <em>Phase Reference</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPhaseReference()
	 * @generated
	 * @ordered
	 */
	protected static final PhaseReference PHASE_REFERENCE_EDEFAULT = PhaseReference.ORIGIN;

	/**
	 * The cached value of the '{@link #getPhaseReference() <em>Phase Reference</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPhaseReference()
	 * @generated
	 * @ordered
	 */
	protected PhaseReference phaseReference = PHASE_REFERENCE_EDEFAULT;

	/**
	 * The cached value of the '{@link #getPorts() <em>Ports</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPorts()
	 * @generated
	 * @ordered
	 */
	protected EList<Port> ports;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected EmbeddedElementImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.EMBEDDED_ELEMENT;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public PhaseReference getPhaseReference() {
		return phaseReference;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPhaseReference(PhaseReference newPhaseReference) {
		PhaseReference oldPhaseReference = phaseReference;
		phaseReference = newPhaseReference == null ? PHASE_REFERENCE_EDEFAULT : newPhaseReference;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.EMBEDDED_ELEMENT__PHASE_REFERENCE, oldPhaseReference, phaseReference));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Port> getPorts() {
		if (ports == null) {
			ports = new EObjectContainmentEList<Port>(Port.class, this, ModelPackage.EMBEDDED_ELEMENT__PORTS);
		}
		return ports;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case ModelPackage.EMBEDDED_ELEMENT__PORTS:
				return ((InternalEList<?>)getPorts()).basicRemove(otherEnd, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ModelPackage.EMBEDDED_ELEMENT__PHASE_REFERENCE:
				return getPhaseReference();
			case ModelPackage.EMBEDDED_ELEMENT__PORTS:
				return getPorts();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case ModelPackage.EMBEDDED_ELEMENT__PHASE_REFERENCE:
				setPhaseReference((PhaseReference)newValue);
				return;
			case ModelPackage.EMBEDDED_ELEMENT__PORTS:
				getPorts().clear();
				getPorts().addAll((Collection<? extends Port>)newValue);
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
			case ModelPackage.EMBEDDED_ELEMENT__PHASE_REFERENCE:
				setPhaseReference(PHASE_REFERENCE_EDEFAULT);
				return;
			case ModelPackage.EMBEDDED_ELEMENT__PORTS:
				getPorts().clear();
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
			case ModelPackage.EMBEDDED_ELEMENT__PHASE_REFERENCE:
				return phaseReference != PHASE_REFERENCE_EDEFAULT;
			case ModelPackage.EMBEDDED_ELEMENT__PORTS:
				return ports != null && !ports.isEmpty();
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
		result.append(" (phaseReference: ");
		result.append(phaseReference);
		result.append(')');
		return result.toString();
	}

} //EmbeddedElementImpl
