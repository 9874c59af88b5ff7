/**
 */
package org.pulsearray.model.impl;

import org.eclipse.emf.ecore.EClass;

import org.pulsearray.model.ModelPackage;
import org.pulsearray.model.PulseShape;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Pulse Shape</b></em>'.
 * <!-- end-user-doc -->
 *
 * @generated
 */
public abstract class PulseShapeImpl extends PartImpl implements PulseShape {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected PulseShapeImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.PULSE_SHAPE;
	}

} //PulseShapeImpl
