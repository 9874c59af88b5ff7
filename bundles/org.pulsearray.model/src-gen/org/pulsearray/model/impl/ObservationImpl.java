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

import org.pulsearray.model.ModelFactory;
import org.pulsearray.model.ModelPackage;
import org.pulsearray.model.Observation;
import org.pulsearray.model.ObservedDirection;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Observation</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.pulsearray.model.impl.ObservationImpl#getStep <em>Step</em>}</li>
 *   <li>{@link org.pulsearray.model.impl.ObservationImpl#getDistance <em>Distance</em>}</li>
 *   <li>{@link org.pulsearray.model.impl.ObservationImpl#getFidelityThreshold <em>Fidelity Threshold</em>}</li>
 *   <li>{@link org.pulsearray.model.impl.ObservationImpl#getDirections <em>Directions</em>}</li>
 * </ul>
 *
 * @generated
 */
public class ObservationImpl extends PartImpl implements Observation {
	/**
	 * The default value of the '{@link #getStep() <em>Step</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStep()
	 * @generated
	 * @ordered
	 */
	protected static final double STEP_EDEFAULT = ((Double)ModelFactory.eINSTANCE.createFromString(ModelPackage.eINSTANCE.getAngle(), "1 deg")).doubleValue();

	/**
	 * The cached value of the '{@link #getStep() <em>Step</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStep()
	 * @generated
	 * @ordered
	 */
	protected double step = STEP_EDEFAULT;

	/**
	 * The default value of the '{@link #getDistance() <em>Distance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDistance()
	 * @generated
	 * @ordered
	 */
	protected static final double DISTANCE_EDEFAULT = ((Double)ModelFactory.eINSTANCE.createFromString(ModelPackage.eINSTANCE.getLength(), "1 m")).doubleValue();

	/**
	 * The cached value of the '{@link #getDistance() <em>Distance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDistance()
	 * @generated
	 * @ordered
	 */
	protected double distance = DISTANCE_EDEFAULT;

	/**
	 * The default value of the '{@link #getFidelityThreshold() <em>Fidelity Threshold</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFidelityThreshold()
	 * @generated
	 * @ordered
	 */
	protected static final double FIDELITY_THRESHOLD_EDEFAULT = ((Double)ModelFactory.eINSTANCE.createFromString(ModelPackage.eINSTANCE.getNumber(), "0.95")).doubleValue();

	/**
	 * The cached value of the '{@link #getFidelityThreshold() <em>Fidelity Threshold</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFidelityThreshold()
	 * @generated
	 * @ordered
	 */
	protected double fidelityThreshold = FIDELITY_THRESHOLD_EDEFAULT;

	/**
	 * The cached value of the '{@link #getDirections() <em>Directions</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDirections()
	 * @generated
	 * @ordered
	 */
	protected EList<ObservedDirection> directions;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ObservationImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.OBSERVATION;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getStep() {
		return step;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStep(double newStep) {
		double oldStep = step;
		step = newStep;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.OBSERVATION__STEP, oldStep, step));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getDistance() {
		return distance;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDistance(double newDistance) {
		double oldDistance = distance;
		distance = newDistance;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.OBSERVATION__DISTANCE, oldDistance, distance));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getFidelityThreshold() {
		return fidelityThreshold;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFidelityThreshold(double newFidelityThreshold) {
		double oldFidelityThreshold = fidelityThreshold;
		fidelityThreshold = newFidelityThreshold;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.OBSERVATION__FIDELITY_THRESHOLD, oldFidelityThreshold, fidelityThreshold));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<ObservedDirection> getDirections() {
		if (directions == null) {
			directions = new EObjectContainmentEList<ObservedDirection>(ObservedDirection.class, this, ModelPackage.OBSERVATION__DIRECTIONS);
		}
		return directions;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case ModelPackage.OBSERVATION__DIRECTIONS:
				return ((InternalEList<?>)getDirections()).basicRemove(otherEnd, msgs);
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
			case ModelPackage.OBSERVATION__STEP:
				return getStep();
			case ModelPackage.OBSERVATION__DISTANCE:
				return getDistance();
			case ModelPackage.OBSERVATION__FIDELITY_THRESHOLD:
				return getFidelityThreshold();
			case ModelPackage.OBSERVATION__DIRECTIONS:
				return getDirections();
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
			case ModelPackage.OBSERVATION__STEP:
				setStep((Double)newValue);
				return;
			case ModelPackage.OBSERVATION__DISTANCE:
				setDistance((Double)newValue);
				return;
			case ModelPackage.OBSERVATION__FIDELITY_THRESHOLD:
				setFidelityThreshold((Double)newValue);
				return;
			case ModelPackage.OBSERVATION__DIRECTIONS:
				getDirections().clear();
				getDirections().addAll((Collection<? extends ObservedDirection>)newValue);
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
			case ModelPackage.OBSERVATION__STEP:
				setStep(STEP_EDEFAULT);
				return;
			case ModelPackage.OBSERVATION__DISTANCE:
				setDistance(DISTANCE_EDEFAULT);
				return;
			case ModelPackage.OBSERVATION__FIDELITY_THRESHOLD:
				setFidelityThreshold(FIDELITY_THRESHOLD_EDEFAULT);
				return;
			case ModelPackage.OBSERVATION__DIRECTIONS:
				getDirections().clear();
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
			case ModelPackage.OBSERVATION__STEP:
				return step != STEP_EDEFAULT;
			case ModelPackage.OBSERVATION__DISTANCE:
				return distance != DISTANCE_EDEFAULT;
			case ModelPackage.OBSERVATION__FIDELITY_THRESHOLD:
				return fidelityThreshold != FIDELITY_THRESHOLD_EDEFAULT;
			case ModelPackage.OBSERVATION__DIRECTIONS:
				return directions != null && !directions.isEmpty();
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
		result.append(" (step: ");
		result.append(step);
		result.append(", distance: ");
		result.append(distance);
		result.append(", fidelityThreshold: ");
		result.append(fidelityThreshold);
		result.append(')');
		return result.toString();
	}

} //ObservationImpl
